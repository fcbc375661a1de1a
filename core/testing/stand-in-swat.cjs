// Takes SWAT's place in tests of the runner. It prints made-up daily flow from SFTMP and SMTMP, and misbehaves as
// stand-in.json, beside it, says. Each start adds a line to calls.log.
const { spawn } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const beside = (name) => path.join(__dirname, name);
const linesOf = (file) => fs.readFileSync(file, 'latin1').split('\n');
const numberAt = (lines, line) => Number.parseFloat(lines[line - 1]);

const config = JSON.parse(fs.readFileSync(beside('stand-in.json'), 'utf8'));
const [cio, basin] = [linesOf('file.cio'), linesOf('basins.bsn')];
const [a, b] = [numberAt(basin, 4), numberAt(basin, 5)];
const reaches = [...fs.readFileSync('fig.fig', 'latin1').matchAll(/^route +2 +\d+ +(\d+).*\s+(\d{5})/gm)]
  .map(([, number, file]) => ({ number: Number(number), original: Number(file) }))
  .sort((x, y) => x.number - y.number);
const fault = config.always ?? config.faults?.[a];
const call = { a, b, pid: process.pid, cwd: process.cwd(), reaches: reaches.length };
if (fault === 'hang') call.child = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 120000)']).pid;
fs.appendFileSync(beside('calls.log'), `${JSON.stringify(call)}\n`);

function flow(day, original) {
  if (fault === 'constant') return 1 + (day % 7);
  const leak = fault === 'depends-on-whole' ? reaches.length : 0;
  return 30 + original + leak + a * Math.sin(day / 9) + b * Math.cos(day / 4);
}

function rows() {
  const [years, firstYear, skipped] = [8, 9, 60].map((line) => numberAt(cio, line));
  const printed = [];
  for (let year = firstYear + skipped; year < firstYear + years; year++) {
    for (let day = 1; day <= (year % 4 === 0 ? 366 : 365); day++) {
      for (const { number, original } of reaches) {
        const value = `${(flow(day, original) / 100).toFixed(4)}E+02`.padStart(12);
        printed.push(`REACH${String(number).padStart(5)}        0${String(day).padStart(6)}  0.1000E+03${value}`);
      }
    }
  }
  const spoil = (text) => printed.map((row, index) => (index > 20 ? row.slice(0, 37) + text.padStart(12) : row));
  if (fault === 'nan') return spoil('NaN');
  if (fault === 'asterisks') return spoil('*'.repeat(12));
  return fault === 'short' ? printed.slice(0, -30) : printed;
}

function finish() {
  const heading = ['1', '    Stand-in for SWAT  Rev 1', '', '', '', '', '', ''];
  heading.push('       RCH      GIS   MON     AREAkm2 FLOW_OUTcms');
  if (fault !== 'no-output') fs.writeFileSync('output.rch', `${[...heading, ...rows()].join('\n')}\n`);
  if (fault === 'scribble') for (const name of fs.readdirSync('.')) fs.appendFileSync(name, '\n');
  if (fault === 'lose-input') fs.writeFileSync('basins.wwq', '');
  const lastWords = {
    crash: 'forrtl: severe (64): input conversion error, unit 107',
    'lose-input': 'forrtl: severe (24): end-of-file during read',
    'disk-full': 'forrtl: No space left on device',
  }[fault];
  if (lastWords) console.error(lastWords);
  process.exitCode = lastWords ? 64 : 0;
}

if (fault === 'killed-once' && !fs.existsSync(beside('killed'))) {
  fs.writeFileSync(beside('killed'), '');
  process.kill(process.pid, 'SIGKILL');
}
setTimeout(finish, fault === 'hang' ? 120_000 : (config.waitMs ?? 0));
