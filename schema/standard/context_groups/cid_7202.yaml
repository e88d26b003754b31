# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Source Image Purpose of Reference
extensible: true
group_version: "20170405"
uid: 1.2.840.10008.6.1.509
codes:
  - (121320, DCM, "Uncompressed predecessor")
  - (121321, DCM, "Mask image for image processing operation")
  - (121322, DCM, "Source image for image processing operation")
  - (121329, DCM, "Source image for montage")
  - (121330, DCM, "Lossy compressed predecessor")
  - (121358, DCM, "For Processing predecessor")
  - (113130, DCM, "Predecessor containing group of imaging subjects")
  - (128250, DCM, "Structural image for image processing")
  - (128251, DCM, "Flow image for image processing")
