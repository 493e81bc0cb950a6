'use client';
import clsx from 'clsx';
import { cloneElement, type ComponentProps, type ReactElement, type ReactNode, useState } from 'react';
import { useFloatingParts } from './use-floating-parts';

interface PopoverProps {
  trigger: ReactElement<ComponentProps<'button'>>;
  /** Names it for screen readers. */
  label: string;
  open?: boolean;
  onOpenChange?(open: boolean): void;
  align?: 'start' | 'center' | 'end';
  className?: string;
  children: ReactNode;
}

export function Popover({ trigger, label, align = 'end', className, children, ...state }: PopoverProps): ReactNode {
  const [ownOpen, setOwnOpen] = useState(false);
  const { open = ownOpen, onOpenChange = setOwnOpen } = state;
  const Radix = useFloatingParts(open, () => onOpenChange(false))?.Popover;
  if (!Radix) {
    return cloneElement(trigger, {
      'aria-haspopup': 'dialog',
      'aria-expanded': false,
      onClick: () => onOpenChange(true),
    });
  }
  return (
    <Radix.Root open={open} onOpenChange={onOpenChange}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          aria-label={label}
          align={align}
          sideOffset={6}
          collisionPadding={8}
          className={clsx(
            'z-50 max-h-(--radix-popover-content-available-height) max-w-[calc(100vw-1rem)] animate-appear overflow-auto rounded-lg border bg-raised p-3 shadow-float outline-none',
            className,
          )}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
