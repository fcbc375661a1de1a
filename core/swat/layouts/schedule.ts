import { OPERATION_CODE, OPERATION_YEAR } from '../catalogue/operations.ts';
import type { InputDocument } from './input-document.ts';

const FIRST_MGT_OPERATION = 31;
const ENDS_YEAR = [0, 17];

export interface Operation {
  line: number;
  code: number;
  /** Of the rotation, from 1, in .mgt; of the calendar in .ops. */
  year: number;
}

/** The operations of a .mgt or .ops file. */
export function readSchedule(document: InputDocument): Operation[] {
  const isRotation = document.kind === 'mgt';
  const operations: Operation[] = [];
  let rotationYear = 1;
  for (let line = isRotation ? document.actualLine(FIRST_MGT_OPERATION) : 2; line <= document.lineCount; line++) {
    const code = document.fieldOn(line, OPERATION_CODE).value;
    if (ENDS_YEAR.includes(code)) rotationYear++;
    else if (code > 0) {
      operations.push({ line, code, year: isRotation ? rotationYear : document.fieldOn(line, OPERATION_YEAR).value });
    }
  }
  return operations;
}
