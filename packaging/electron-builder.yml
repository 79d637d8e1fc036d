# Paths start at the checkout's root. `npm run dist` reads this file.
appId: org.greyway.app
productName: Greyway
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
directories:
  buildResources: resources
  output: dist
npmRebuild: false
publish: null

files:
  - out/**
  - resources/icon.png
  - LICENSE
  - '!**/.sources'

# The solver's threads and WebAssembly load from real files. Node needs package.json beside them to read them as modules.
asarUnpack:
  - package.json
  - out/**

# The solver is a utility process with worker threads: neither needs runAsNode.
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # There are no cookies, and on macOS this would ask for the keychain.
  enableCookieEncryption: false
  resetAdHocDarwinSignature: true

fileAssociations:
  - { ext: greyway, name: Greyway case, description: Greyway case, mimeType: application/x-greyway, rank: Owner }

win:
  target: [nsis, zip]
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true

mac:
  category: public.app-category.medical
  target: [{ target: dmg, arch: [arm64, x64] }]
  # Listed under "Open With", without taking these types from other programs.
  fileAssociations:
    - { ext: [nii, nrrd, mha, mhd, dcm], name: Medical image, role: Viewer, rank: Alternate }

# No AppImage: its launcher turns Chromium's sandbox off. The .deb installs what the sandbox needs.
linux:
  target: [deb, tar.gz]
  # `greyway` is the command line.
  executableName: greyway-desktop
  syncDesktopName: true
  category: Science;MedicalSoftware
  maintainer: The Greyway authors
  mimeTypes: [application/dicom]
