import type { ReactNode } from 'react';
import { useWindowStore } from '../stores/window-store.ts';
import { Banners } from './banners.tsx';
import { BottomPanel } from './bottom-panel.tsx';
import { DocumentTabs } from './document-tabs.tsx';
import { Explorer } from './explorer.tsx';
import classes from './frame.module.css';
import { ResizeHandle } from './resize-handle.tsx';
import { StatusBar } from './status-bar.tsx';
import { Toolbar } from './toolbar.tsx';

function ExplorerHandle(): ReactNode {
  const width = useWindowStore((state) => state.explorerWidth);
  return (
    <ResizeHandle
      label="Width of the Project Explorer"
      pane="left"
      size={width}
      min={170}
      max={440}
      onChange={(explorerWidth) => useWindowStore.setState({ explorerWidth })}
    />
  );
}

/** The window while a project is open. */
export function Workbench(): ReactNode {
  return (
    <div className={classes.frame}>
      <Toolbar />
      <div className={classes.middle}>
        <Explorer />
        <ExplorerHandle />
        <main className={classes.documents}>
          <Banners />
          <DocumentTabs />
          <BottomPanel />
        </main>
      </div>
      <StatusBar />
    </div>
  );
}
