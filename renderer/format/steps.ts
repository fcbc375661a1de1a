import { STEPS, type Step } from '../../core/api.ts';

export const STEP_NAMES: Record<Step, string> = { day: 'Daily', month: 'Monthly', year: 'Yearly' };

/** For a select: `finest` and the steps that it can be averaged or summed to. The present one is always there. */
export const stepChoices = (finest: Step = 'day', present?: Step): { value: Step; label: string }[] =>
  STEPS.filter((step, index) => index >= STEPS.indexOf(finest) || step === present).map((value) => ({
    value,
    label: STEP_NAMES[value],
  }));
