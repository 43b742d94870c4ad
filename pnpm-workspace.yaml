packages:
  - packages/*
  - apps/*
  - tools/*

confirmModulesPurge: false
updateNotifier: false
