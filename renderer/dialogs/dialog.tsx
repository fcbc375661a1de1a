import { Modal, type ModalProps } from '@mantine/core';
import { type ReactNode, useEffect, useId, useState } from 'react';
import { create } from 'zustand';

const useOpenDialogs = create<{ ids: string[] }>(() => ({ ids: [] }));
const LOWEST_LAYER = 200;

/** A modal that is open while mounted. Of several, only the top one takes the keyboard; the focus returns afterwards. */
export function Dialog(props: Omit<ModalProps, 'opened'>): ReactNode {
  const id = useId();
  const { ids } = useOpenDialogs();
  const [opener] = useState(document.activeElement);

  useEffect(() => {
    useOpenDialogs.setState((open) => ({ ids: [...open.ids, id] }));
    return () => {
      useOpenDialogs.setState((open) => ({ ids: open.ids.filter((other) => other !== id) }));
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, [id, opener]);

  const layer = ids.includes(id) ? ids.indexOf(id) : ids.length;
  const isOnTop = layer >= ids.length - 1;
  return (
    <Modal
      opened
      yOffset={16}
      radius="md"
      zIndex={LOWEST_LAYER + layer}
      returnFocus={false}
      closeOnClickOutside={false}
      {...props}
      closeOnEscape={isOnTop && props.closeOnEscape !== false}
    />
  );
}
