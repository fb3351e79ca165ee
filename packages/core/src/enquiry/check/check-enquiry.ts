import { planEnquiry } from '../compile/plan-enquiry.ts';
import type { EnquiryDefinition } from '../definition/definition.ts';
import { placeDefinition } from '../definition/origin.ts';
import { parseEnquiry, type ParseOptions } from '../definition/parse-enquiry.ts';
import { PlacedError, type EnquiryProblem } from '../problems.ts';
import { lintPlan } from './lints.ts';
import { needsOf, NO_NEEDS, type EnquiryNeeds } from './needs.ts';

/** What can be said of a definition without its data. */
export interface EnquiryCheck {
  readonly name?: string;
  /** In the order of their lines. */
  readonly problems: readonly EnquiryProblem[];
  readonly needs: EnquiryNeeds;
}

/** A construct that Tallygrid cannot run is no fault of the definition. */
function problemOf({ code, problem }: PlacedError): EnquiryProblem {
  return code === 'UNSUPPORTED' ? { ...problem, severity: 'warning' } : problem;
}

function checkDefinition(definition: EnquiryDefinition): EnquiryCheck {
  const placed = placeDefinition(definition);
  const plan = planEnquiry(placed, 0);
  lintPlan(plan);
  const problems = [...placed.problems.errors.map(problemOf), ...placed.problems.doubts];
  return {
    ...(definition.name && { name: definition.name }),
    problems: problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
    needs: needsOf(plan),
  };
}

/** Lists the problems of a definition, or of what `parseEnquiry` takes, and what it needs in order to run. */
export function checkEnquiry(
  source: EnquiryDefinition | string | Uint8Array,
  options?: ParseOptions,
): EnquiryCheck {
  try {
    const isContent = typeof source === 'string' || ArrayBuffer.isView(source);
    return checkDefinition(isContent ? parseEnquiry(source, options) : source);
  } catch (error) {
    if (!(error instanceof PlacedError)) throw error;
    return { problems: [error.problem], needs: NO_NEEDS };
  }
}
