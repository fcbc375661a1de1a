import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { freshet, tempDir } from '../../core/testing/fixtures.ts';

describe('freshet observations', () => {
  it('names the flag that answers its question, and then prints the series', () => {
    const file = path.join(tempDir(), 'gauges.csv');
    fs.writeFileSync(file, 'Date;Upper;Lower\n01/02/2003;1;2,5\n01/03/2003;1;-1\n01/04/2003;1;5');
    const asked = freshet(['observations', `${file}#lower`]);
    expect(asked).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(/line 2: .*--date-order/) });

    const answers = ['--date-order', 'mdy', '--missing=-1', '--unit', 'mm', '--area', '172.8'];
    expect(freshet(['observations', `${file}#lower`, ...answers])).toMatchObject({
      stdout: 'date,value\n2003-01-02,5\n2003-01-04,10\n',
      stderr: expect.stringContaining('Converted from mm a day over 172.8 km²'),
    });
  });
});
