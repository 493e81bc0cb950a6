'use client';
import clsx from 'clsx';
import { Check, type LucideIcon } from 'lucide-react';
import Link from 'next/link';
import {
  cloneElement,
  type ComponentProps,
  createContext,
  type ReactElement,
  type ReactNode,
  use,
  useState,
} from 'react';
import { type FloatingParts, useFloatingParts } from './use-floating-parts';

const RadixContext = createContext<FloatingParts['DropdownMenu'] | null>(null);

function useRadix(): FloatingParts['DropdownMenu'] {
  const radix = use(RadixContext);
  if (!radix) throw new Error('This component belongs inside a menu');
  return radix;
}

interface MenuProps {
  trigger: ReactElement<ComponentProps<'button'>>;
  align?: 'start' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, align = 'end', children }: MenuProps): ReactNode {
  const [open, setOpen] = useState(false);
  const Radix = useFloatingParts(open, () => setOpen(false))?.DropdownMenu;
  if (!Radix) {
    return cloneElement(trigger, {
      'aria-haspopup': 'menu',
      'aria-expanded': false,
      onClick: () => setOpen(true),
      onKeyDown: ({ key }) => key === 'ArrowDown' && setOpen(true),
    });
  }
  return (
    <Radix.Root modal={false} open={open} onOpenChange={setOpen}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          align={align}
          sideOffset={4}
          collisionPadding={8}
          className="z-50 max-h-(--radix-dropdown-menu-content-available-height) min-w-44 animate-appear overflow-auto rounded-lg border bg-raised p-1 shadow-float outline-none"
        >
          <RadixContext value={Radix}>{children}</RadixContext>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface MenuItemProps {
  onSelect?(): void;
  href?: string;
  icon?: LucideIcon;
  /** For one of a set of options. */
  checked?: boolean;
  danger?: boolean;
  disabled?: boolean;
  children: ReactNode;
}

export function MenuItem({ href, icon: Icon, checked, danger, children, ...rest }: MenuItemProps): ReactNode {
  const Radix = useRadix();
  const content = (
    <>
      {Icon && <Icon className={clsx(!danger && 'text-muted')} />}
      <span className="flex-1">{children}</span>
      {checked && <Check className="text-accent" />}
    </>
  );
  return (
    <Radix.Item
      {...rest}
      {...(checked !== undefined && { role: 'menuitemradio', 'aria-checked': checked })}
      asChild
      className={clsx(
        'flex min-h-7 cursor-pointer items-center gap-2 rounded px-2 outline-none data-disabled:opacity-45 data-highlighted:bg-accent-soft',
        danger && 'text-fail',
      )}
    >
      {href ? <Link href={href}>{content}</Link> : <div>{content}</div>}
    </Radix.Item>
  );
}

export function MenuLabel({ children }: { children: ReactNode }): ReactNode {
  const Radix = useRadix();
  return <Radix.Label className="eyebrow px-2 pt-2 pb-1">{children}</Radix.Label>;
}

export function MenuSeparator(): ReactNode {
  const Radix = useRadix();
  return <Radix.Separator className="my-1 h-px bg-line" />;
}
