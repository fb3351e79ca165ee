import type { Plan, Use } from './plan.ts';

const conversionsOf = ({ fields }: Plan) => fields.flatMap((field) => field.conversions);

/** The files that LINK names. */
export function linksOf(plan: Plan): Use[] {
  return conversionsOf(plan).flatMap((step) =>
    step.kind === 'link' ? { name: step.fileName, place: step.place } : [],
  );
}

/** The routines that `@` names. */
export function conversionRoutinesOf(plan: Plan): Use[] {
  return conversionsOf(plan).flatMap((step) => (step.kind === 'routine' ? step : []));
}
