import allocation from '../../../../examples/allocation.csv?raw';
import projects from '../../../../examples/projects.csv?raw';
import projectsLate from '../../../../examples/projects-late.csv?raw';
import students from '../../../../examples/students.csv?raw';
import studentsLate from '../../../../examples/students-late.csv?raw';
import type { Entry } from './input';

export const EXAMPLE: readonly Entry[] = [
  { role: 'applicants', file: new File([students], 'students.csv') },
  { role: 'hosts', file: new File([projects], 'projects.csv') },
];

export const REPAIR_EXAMPLE: readonly Entry[] = [
  { role: 'applicants', file: new File([studentsLate], 'students-late.csv') },
  { role: 'hosts', file: new File([projectsLate], 'projects-late.csv') },
  { role: 'earlier', file: new File([allocation], 'allocation.csv') },
];

export function isExample(file: File): boolean {
  return [...EXAMPLE, ...REPAIR_EXAMPLE].some((entry) => entry.file === file);
}
