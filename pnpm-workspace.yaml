packages:
  - packages/*
  - examples/*
allowBuilds:
  esbuild: true
engineStrict: true
lockfileIncludeTarballUrl: false
