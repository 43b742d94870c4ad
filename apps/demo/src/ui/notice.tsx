import type { ComponentChildren, VNode } from 'preact';
import { Icon } from './icon';

export function Notice({ children }: { children: ComponentChildren }): VNode {
  return (
    <div class="notice" role="alert">
      <Icon name="warning" />
      <div>{children}</div>
    </div>
  );
}
