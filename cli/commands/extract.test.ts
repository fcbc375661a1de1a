import { describe, expect, it } from 'vitest';
import { dataPath, freshet, hasTestData } from '../../core/testing/fixtures.ts';

const extract = (name, ...args) => freshet(['extract', dataPath('outputs', name), ...args]);

describe('freshet extract', () => {
  it('lists the variables without a folder', () => {
    expect(freshet(['extract', '--list']).stdout).toMatch(/^rch:FLOW_OUT +m³\/s +mean /m);
  });

  it.skipIf(!hasTestData)('prints one series as date,value, and its unit apart', () => {
    const { stdout, stderr } = extract('rev637_daily_trimmed', '--variable', 'rch:flow_out:1');
    expect(stdout).toMatch(/^date,value\n2011-01-01,5.041\n/);
    expect(stderr).toContain('(m³/s)');
  });

  it.skipIf(!hasTestData)('prints several series side by side', () => {
    const { stdout } = extract('rev692_monthly_full', '--variable', 'sub:ET:1-2', '--variable', 'hru:SW_END:1');
    expect(stdout).toMatch(/^date,sub:ET:1,sub:ET:2,hru:SW_END:1\n2011-01,74.77,[\d.]+,95.195\n/);
  });

  it.skipIf(!hasTestData)('takes a step in any letter case, and completes half a name', () => {
    const yearly = extract('rev637_monthly_full', '--variable', 'sub:ET:1', '--step', 'Year');
    expect(yearly.stdout).toMatch(/^date,value\n2011,/);
    expect(extract('rev637_monthly_full', '--variable', 'rch:flow:1').stderr).toContain('FLOW_IN or FLOW_OUT?');
  });

  it.skipIf(!hasTestData)('prints no number of a broken series', () => {
    expect(extract('odd_nan', '--variable', 'rch:FLOW_OUT:1')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/output.rch, line 10: FLOW_OUT of reach 1 is NaN/),
    });
  });
});
