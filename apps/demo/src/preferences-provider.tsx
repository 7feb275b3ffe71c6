import {
  LocaleProvider,
  PlantProvider,
  ThemeProvider,
  useLocale,
  useSimulation,
  useStore,
  useTheme,
} from 'blitkit/widgets';
import { type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import { LANGUAGES, useLanguage } from './language/languages.ts';
import { type Preferences, plant, preferences } from './station/plant.ts';

const UNITS = { metric: {}, us: { m: 'ft', 'l/s': 'gpm', bar: 'psi' } };

/** The operator's choice, until what the panel is run with changes, as by the gallery's toolbar: the later one wins. */
function useChoice<Name extends 'theme' | 'language'>(name: Name, given: unknown): Preferences[Name] {
  const chosen = useStore(preferences, (state) => state[name]);
  const last = useRef(given);
  useLayoutEffect(() => {
    // A failure to save is an alarm already.
    if (last.current !== given && chosen) preferences.update((draft) => delete draft[name]).catch(() => {});
    last.current = given;
  }, [name, given, chosen]);
  return chosen;
}

/** Gives all inside it the plant, in the chosen theme, language and units. */
export function PreferencesProvider({ children }: { children: ReactNode }): ReactNode {
  const [givenTheme, givenLanguage, givenLocale] = [useTheme(), useLanguage(), useLocale()];
  const theme = useChoice('theme', givenTheme) ?? givenTheme;
  const { locale, translate } = LANGUAGES[useChoice('language', givenLanguage) ?? givenLanguage];
  const units = useStore(preferences, (state) => state.units);
  // A simulation shows the same times on every computer.
  const timeZone = useSimulation() ? 'UTC' : givenLocale.timeZone;
  return (
    <ThemeProvider theme={theme}>
      <LocaleProvider locale={useMemo(() => ({ ...locale, timeZone }), [locale, timeZone])}>
        <PlantProvider plant={plant} units={UNITS[units]} translate={translate}>
          {children}
        </PlantProvider>
      </LocaleProvider>
    </ThemeProvider>
  );
}
