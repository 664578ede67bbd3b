<!-- Scanning a bundled runtime for annotations takes seconds of each deployment, and finds nothing that it needs. -->
<Context>
  <JarScanner><JarScanFilter tldSkip="*" pluggabilitySkip="*" pluggabilityScan="catchment*"/></JarScanner>
</Context>
