export const BACKGROUNDS = {
  street: {
    label: 'Street map',
    url: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
    attribution: '© OpenStreetMap contributors',
  },
  satellite: {
    label: 'Satellite',
    url: 'https://server.arcgisonline.com/ArcGIS/rest/services/World_Imagery/MapServer/tile/{z}/{y}/{x}',
    attribution: 'Powered by Esri. Sources: Esri, Maxar, Earthstar Geographics, and the GIS User Community',
  },
} as const;

export type Background = keyof typeof BACKGROUNDS;
