export { type Asset, readAsset } from '@blitkit/core';
export {
  type Caret,
  caretAt,
  indexAt,
  type LoadFontOptions,
  layoutParagraph,
  loadFont,
  moveCaret,
  nextGrapheme,
  type Paragraph,
  type ParagraphOptions,
  previousGrapheme,
  type TextLine,
  type TextRun,
  type TextSpan,
} from '@blitkit/fonts';
export { type Drawing, loadImage, loadSvg, parseSvg, type SvgOptions } from '@blitkit/scene';
export type { App, AppEvents } from './app/app.ts';
export { FaultScreen, type FaultScreenProps, OutOfServiceScreen } from './app/exit-screens.tsx';
export type { RunOptions } from './app/options.ts';
export { run } from './app/run.ts';
export type { CleanUp } from './app/shutdown.ts';
export type { AppFlag, AppFlags, Start, StartContext, StartResult } from './app/start.ts';
export { type CalibrateOptions, calibrate } from './calibration/calibrate.tsx';
export { Button, type ButtonProps, type ButtonVariant } from './components/button/button.tsx';
export { Chart, type ChartPoint, type ChartProps, type ChartSeries } from './components/display/chart.tsx';
export { Gauge, type GaugeProps } from './components/display/gauge.tsx';
export { Lamp, type LampProps } from './components/display/lamp.tsx';
export { LinearScale, type LinearScaleProps } from './components/display/linear-scale.tsx';
export { List, type ListProps } from './components/display/list.tsx';
export { type AnyLogProps, Log, type LogProps } from './components/display/log.tsx';
export { Meter, type MeterProps } from './components/display/meter.tsx';
export { ProgressBar, type ProgressBarProps } from './components/display/progress-bar.tsx';
export { QrCode, type QrCodeProps } from './components/display/qr-code.tsx';
export type { Limits } from './components/display/readings/limits.ts';
export type { ReadingProps } from './components/display/readings/use-reading.ts';
export { Readout, type ReadoutProps } from './components/display/readout.tsx';
export { createLog, type LogBuffer, type LogEntry } from './components/display/rows/log-buffer.ts';
export type { RowKey, Rows } from './components/display/rows/rows.ts';
export { Table, type TableColumn, type TableProps, type TableSort } from './components/display/table.tsx';
export { createHistory, type History, type HistoryOptions } from './components/display/trend/history.ts';
export {
  type AnyTrendProps,
  Trend,
  type TrendProps,
  type TrendSeries,
  type TrendTagSeries,
  type TrendView,
} from './components/display/trend.tsx';
export { Icon, type IconProps } from './components/icon/icon.tsx';
export { Image, type ImageProps } from './components/image/image.tsx';
export { Checkbox, type CheckboxProps } from './components/input/checkbox.tsx';
export type { Choice } from './components/input/choices.ts';
export { DateField, type DateFieldProps } from './components/input/date-field.tsx';
export { DurationField, type DurationFieldProps } from './components/input/duration-field.tsx';
export type { InputProps } from './components/input/field.tsx';
export { NumberField, type NumberFieldProps } from './components/input/number-field.tsx';
export { RadioGroup, type RadioGroupProps } from './components/input/radio-group.tsx';
export { SegmentedControl, type SegmentedControlProps } from './components/input/segmented-control.tsx';
export { Select, type SelectProps } from './components/input/select.tsx';
export { Slider, type SliderProps } from './components/input/slider.tsx';
export { Stepper, type StepperProps } from './components/input/stepper.tsx';
export { Switch, type SwitchProps } from './components/input/switch.tsx';
export { TextField, type TextFieldProps } from './components/input/text-field.tsx';
export { TimeField, type TimeFieldProps } from './components/input/time-field.tsx';
export { Box, type BoxProps, Column, DrawnBox, type DrawnBoxProps, Row } from './components/layout/box.tsx';
export { Canvas, type CanvasProps } from './components/layout/canvas.tsx';
export { Divider, type DividerProps } from './components/layout/divider.tsx';
export { ErrorBoundary, type ErrorBoundaryProps } from './components/layout/error-boundary.tsx';
export { Frame, type FrameProps } from './components/layout/frame.tsx';
export { Label, type LabelProps } from './components/layout/label.tsx';
export { ScrollView, type ScrollViewProps } from './components/layout/scroll-view.tsx';
export { Spacer, type SpacerProps } from './components/layout/spacer.tsx';
export { Span, type SpanProps } from './components/layout/span.tsx';
export { Tab, type TabProps, Tabs, type TabsProps } from './components/layout/tabs.tsx';
export { ThemeProvider, type ThemeProviderProps } from './components/layout/theme-provider.tsx';
export { BackButton, type BackButtonProps } from './components/navigation/back-button.tsx';
export { type Navigation, type Pages, useLeaveGuard, useNavigation } from './components/navigation/navigation.ts';
export { Navigator, type NavigatorProps } from './components/navigation/navigator.tsx';
export { Dialog, type DialogProps } from './components/overlay/dialog.tsx';
export { Overlay, type OverlayEffect, type OverlayProps, type Placement } from './components/overlay/overlay.tsx';
export { Toast, type ToastProps } from './components/overlay/toast.tsx';
export { AlarmBanner, type AlarmBannerProps } from './components/plant/alarm-banner.tsx';
export { AlarmList, type AlarmListProps } from './components/plant/alarm-list.tsx';
export { ChangePinDialog, type ChangePinDialogProps } from './components/plant/change-pin-dialog.tsx';
export { JournalList, type JournalListProps } from './components/plant/journal-list.tsx';
export { LogInButton, type LogInButtonProps } from './components/plant/log-in-button.tsx';
export { LogInDialog, type LogInDialogProps } from './components/plant/log-in-dialog.tsx';
export { PlantProvider, type PlantProviderProps } from './components/plant/plant-provider.tsx';
export type { PartSetting, SvgPartProps } from './components/svg/part-props.ts';
export { Svg, type SvgProps } from './components/svg/svg.tsx';
export { SvgPart } from './components/svg/svg-part.tsx';
export type { InputSettings } from './input/settings.ts';
export { type Commit, useCommit } from './input/use-commit.ts';
export { type Control, useControl } from './input/use-control.ts';
export { type IdleOptions, useIdle } from './input/use-idle.ts';
export { useKeys } from './input/use-keys.ts';
export { type Scroll, type ScrollOptions, useScroll } from './input/use-scroll.ts';
export { type Direction, useDirection } from './locale/direction.ts';
export { type KeyboardLayout, type KeyboardName, keyboards } from './locale/keyboards.ts';
export {
  type Locale,
  type LocaleOptions,
  LocaleProvider,
  type LocaleProviderProps,
  type ResolvedLocale,
  useLocale,
} from './locale/locale.tsx';
export type { Words } from './locale/words.ts';
export type { Semantics } from './renderer/host-node.ts';
export type {
  Alignment,
  ItemProps,
  Justification,
  LayoutProps,
  Length,
  PaddingProps,
} from './renderer/layout-props.ts';
export type { ControlOptions, DragEvent, PressEvent, PressProps, ReleaseEvent } from './renderer/links.ts';
export { useSize } from './renderer/use-size.ts';
export { useDisplay } from './runtime/runtime.ts';
export { createStore, type Store, useStore } from './store/store.ts';
export { readStories, type Story, type StoryFile } from './stories/read-stories.ts';
export type {
  ArgControlType,
  ArgType,
  Meta,
  PlayContext,
  StoryAnnotations,
  StoryArgs,
  StoryObj,
} from './stories/story-types.ts';
export { useFailureText } from './tags/failure-text.ts';
export { useObserved, usePlant } from './tags/plant-context.ts';
export { Simulate, type SimulateProps, useSimulation } from './tags/simulate.tsx';
export type { TagFormat } from './tags/tag-format.ts';
export { type HoldToRun, useHoldToRun } from './tags/use-hold-to-run.ts';
export { type TagView, useTag } from './tags/use-tag.ts';
export { type TagInput, useTagInput } from './tags/use-tag-input.ts';
export { type TagsView, useTags } from './tags/use-tags.ts';
export type { FallbackFont } from './text/fallback-fonts.ts';
export type { FontSpec } from './text/font-library.ts';
export type { ButtonState, ButtonStyle, ButtonTone, Faces, LampState, SliderState } from './theme/faces.ts';
export type { BorderStyle, ColorProp, FontProp, Theme, ThemeColors, ThemeFonts } from './theme/theme.ts';
export { TextStyle, type TextStyleProps, useColor, useFaces, useFont, useTheme } from './theme/theme-context.tsx';
export { facesOf } from './theme/theme-faces.ts';
export { type BuiltInThemeName, createTheme, type ThemeChanges, type ThemeName, themes } from './theme/themes.ts';
export { useAnimatedValue, useBlink, useClock, useInterval, useNow, useTimeout } from './time/hooks.ts';
