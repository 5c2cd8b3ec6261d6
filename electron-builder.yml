appId: org.updoc-studio.app
artifactName: updoc-studio-${version}-${os}-${arch}.${ext}
files: [out, workflows, schemas, LICENSE]
# Parsers run in child processes of plain Node, which need real files and the runAsNode fuse.
asar: false
npmRebuild: false
electronFuses:
  runAsNode: true
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  resetAdHocDarwinSignature: true
win:
  target: nsis
mac:
  category: public.app-category.productivity
  target:
    - target: dmg
      arch: [arm64, x64]
linux:
  category: Office
  target: AppImage
