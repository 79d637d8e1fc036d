# A tag such as v1.2.3 builds the installers and the npm package, and attaches them to a draft release.
name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - name: Check the tag against the version
        if: github.ref_type == 'tag'
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
      - run: npm ci
      - run: npx install-electron
      - name: Drive real Electron through the main job
        run: |
          if [ "$RUNNER_OS" = Linux ]; then display='xvfb-run --auto-servernum'; fi
          $display npm test -- tests/app/desktop -t 'real Electron'
        env:
          GREYWAY_REQUIRE_ELECTRON: 1
      - name: Make the installers
        run: |
          if [ -z "$CSC_LINK" ]; then unset CSC_LINK CSC_KEY_PASSWORD; fi
          npm run dist -- "--config.extraMetadata.homepage=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
        env:
          # Without these secrets, the installers are unsigned.
          CSC_LINK: ${{ runner.os == 'macOS' && secrets.MAC_CERTIFICATE || runner.os == 'Windows' && secrets.WINDOWS_CERTIFICATE || '' }}
          CSC_KEY_PASSWORD: ${{ secrets.CERTIFICATE_PASSWORD }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_APP_SPECIFIC_PASSWORD: ${{ secrets.APPLE_APP_SPECIFIC_PASSWORD }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}
      - name: Start the packaged app, with its sandbox, and open a scan
        run: |
          case "$RUNNER_OS" in
            Linux)
              sudo apt-get update && sudo apt-get install --yes ./dist/*.deb
              xvfb-run --auto-servernum npx tsx scripts/start-packaged.ts /opt/Greyway/greyway-desktop ;;
            Windows) npx tsx scripts/start-packaged.ts dist/win-unpacked/Greyway.exe ;;
            macOS) npx tsx scripts/start-packaged.ts dist/mac-arm64/Greyway.app/Contents/MacOS/Greyway ;;
          esac
      - if: runner.os == 'Linux'
        run: npm pack --pack-destination dist
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ runner.os }}
          if-no-files-found: error
          path: |
            dist/*.exe
            dist/*.zip
            dist/*.dmg
            dist/*.deb
            dist/*.tar.gz
            dist/*.tgz

  publish:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: dist
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" dist/* --draft --generate-notes --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
