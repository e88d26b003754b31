- id: iodc
  name: iodc
  description: Check DICOM files against the standard
  entry: iodc check
  language: python
  files: '(?i)(\.(dcm|dicom|ima)|(^|/)DICOMDIR)$'
  # One process, so that the rules between instances see the files together.
  require_serial: true
