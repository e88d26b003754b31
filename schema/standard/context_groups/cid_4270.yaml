# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: OCT-A Processing Algorithm Family
extensible: true
group_version: "20181110"
uid: 1.2.840.10008.6.1.1150
codes:
  - (128252, DCM, "OCT-A amplitude decorrelation")
  - (128253, DCM, "OCT-A complex variance")
  - (128254, DCM, "OCT-A speckle variance")
  - (128255, DCM, "OCT-A correlation mapping")
  - (128256, DCM, "Doppler OCT-A")
  - (128304, DCM, "OCT-A one-sided ratio (lesser)")
  - (128305, DCM, "OCT-A one-sided ratio (greater)")
