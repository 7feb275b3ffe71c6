import {
  AlarmBanner,
  LocaleProvider,
  Navigator,
  PlantProvider,
  type RunOptions,
  ThemeProvider,
  useStore,
} from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { LANGUAGES } from './language/languages.ts';
import { plant, preferences } from './oven/plant.ts';
import { pages } from './pages/pages.ts';
import { HEADER_HEIGHT } from './parts/header.tsx';
import { ScreenSaver } from './parts/screen-saver.tsx';
import { Shell } from './parts/shell.tsx';

export const options: RunOptions = {
  fallbackFonts: [
    new URL('@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-500-normal.woff2', import.meta.url),
    new URL('@fontsource/noto-sans-sc/files/noto-sans-sc-chinese-simplified-500-normal.woff2', import.meta.url),
  ],
};

/** The operator panel of a three-zone curing oven. */
export default function Oven(): ReactNode {
  const { locale, translate } = LANGUAGES[useStore(preferences, ({ language }) => language)];
  const unit = useStore(preferences, (chosen) => chosen.unit);
  const theme = useStore(preferences, (chosen) => chosen.theme);
  return (
    <LocaleProvider locale={locale}>
      <ThemeProvider theme={theme}>
        <PlantProvider plant={plant} units={{ '°C': unit }} translate={translate}>
          <Navigator pages={pages}>
            {(page, { reset }) => (
              <>
                <Shell>{page}</Shell>
                <AlarmBanner height={HEADER_HEIGHT} onPress={() => reset('alarms')} />
                <ScreenSaver />
              </>
            )}
          </Navigator>
        </PlantProvider>
      </ThemeProvider>
    </LocaleProvider>
  );
}
