import { checkProp, FUNCTION, isRecord, type ValueRule } from '@blitkit/core';
import type { Access, DisplayUnits, Plant } from '@blitkit/plant';
import { type ReactNode, use, useMemo } from 'react';
import { useIdle } from '../../input/use-idle.ts';
import { PlantContext, useObserved } from '../../tags/plant-context.ts';

/** The props of `PlantProvider`. What is left out comes from the one around it. */
export interface PlantProviderProps {
  /** For alarms, journals, roles and trends. Tags alone need none. */
  plant?: Plant;
  /** The unit to show in place of each stored one, such as `{ '°C': '°F' }`. */
  units?: DisplayUnits;
  /** Puts a declared label or alarm message into the operator's language. Without an answer, it stays as it is. */
  translate?: (text: string) => string | undefined;
  children?: ReactNode;
}

const PLANT: ValueRule = {
  expected: 'what definePlant returns',
  accepts: (value) => isRecord(value) && 'journals' in value,
};
const UNITS: ValueRule = { expected: "an object such as { '°C': '°F' }", accepts: isRecord };

function IdleLogOut({ access }: { access: Access }): null {
  useIdle(useObserved(access).role && access.logOutAfter, { onIdle: () => access.logOut() });
  return null;
}

/** Gives all inside it their plant, units and labels, and logs out when the panel is left alone. */
export function PlantProvider({ plant, units, translate, children }: PlantProviderProps): ReactNode {
  checkProp('plant', plant, PLANT);
  checkProp('units', units, UNITS);
  checkProp('translate', translate, FUNCTION);
  const outer = use(PlantContext);
  // By content, so that an object literal does not render every bound component again.
  const unitsKey = JSON.stringify(units);
  const settings = useMemo(
    () => ({
      plant: plant ?? outer.plant,
      units: unitsKey === undefined ? outer.units : (JSON.parse(unitsKey) as DisplayUnits),
      translate: translate ? (text: string): string => translate(text) ?? text : outer.translate,
    }),
    [plant, unitsKey, translate, outer],
  );
  return (
    <PlantContext value={settings}>
      {children}
      {plant && plant !== outer.plant && <IdleLogOut access={plant.access} />}
    </PlantContext>
  );
}
