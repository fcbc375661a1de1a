appId: org.freshet.desktop
productName: Freshet
artifactName: Freshet-${version}-${os}-${arch}.${ext}
directories:
  output: release
  buildResources: assets
icon: assets/icon.png

# Everything is bundled, so no node_modules go in.
files:
  - dist/**
  - assets/icon.png
  - LICENSE
npmRebuild: false
# Worker threads, the demo model and Slurm tasks start from real files.
asar: false
electronLanguages: [en, en-US]
publish: null

win:
  target: [nsis, portable]
nsis:
  artifactName: Freshet-${version}-setup.${ext}
  oneClick: false
  # For one user, so that a managed university computer needs no administrator.
  perMachine: false
  allowToChangeInstallationDirectory: true
portable:
  artifactName: Freshet-${version}-portable.${ext}

mac:
  category: public.app-category.education
  target:
    - target: dmg
      arch: [arm64, x64]
  # Signed ad hoc, which Apple silicon demands at the least.
  identity: "-"
  hardenedRuntime: false

linux:
  category: Science
  executableName: freshet-desktop
  target: [AppImage, tar.gz]
