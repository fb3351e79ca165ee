packages:
  - packages/*
  - examples/*
  - bench
allowBuilds:
  esbuild: true
engineStrict: true
lockfileIncludeTarballUrl: false
