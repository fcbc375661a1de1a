import { Menu } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { type ReactNode, useContext } from 'react';
import { type Drawing, LIGHT_LOOK } from '../../core/api.ts';
import { IconButton } from '../components/icon-button.tsx';
import { ExportSource, exportName } from './export-context.ts';
import { contentOfImage, figureImage, type ImageFormat, type ImageSize, withCaption } from './figure-image.ts';
import { saveExport } from './save-export.ts';

interface ImageMenuProps {
  title: string;
  draw: Drawing;
  size: ImageSize;
  /** A button in place of the small icon. */
  children?: ReactNode;
}

export function ImageMenu({ title, draw, size, children }: ImageMenuProps): ReactNode {
  const { name, caption } = useContext(ExportSource);
  const save = (format: ImageFormat): Promise<void> =>
    saveExport(exportName(name, title, format), async () =>
      contentOfImage(await figureImage(withCaption(draw(LIGHT_LOOK), caption), format, size)),
    );
  return (
    <Menu position="bottom-end">
      <Menu.Target>{children ?? <IconButton icon={IconDownload} label={`Export ${title}`} />}</Menu.Target>
      <Menu.Dropdown>
        <Menu.Item onClick={() => save('png')}>PNG, for print</Menu.Item>
        <Menu.Item onClick={() => save('svg')}>SVG, to edit or scale</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
