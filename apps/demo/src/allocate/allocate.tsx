import type { VNode } from 'preact';

export function Allocate({ open }: { open: boolean }): VNode {
  return <h1 hidden={!open}>Allocate</h1>;
}
