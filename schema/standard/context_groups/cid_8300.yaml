# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Evaluation Method
extensible: true
group_version: "20140331"
uid: 1.2.840.10008.6.1.980
codes:
  - (109701, DCM, "Overall image quality evaluation")
  - (109702, DCM, "Grayscale resolution evaluation")
  - (109703, DCM, "Luminance response evaluation")
  - (109704, DCM, "Luminance uniformity evaluation")
  - (109705, DCM, "Chromaticity evaluation")
  - (109706, DCM, "Pixel faults evaluation")
  - (109707, DCM, "Veiling glare evaluation")
  - (109708, DCM, "Geometrical image evaluation")
  - (109709, DCM, "Angular viewing evaluation")
  - (109710, DCM, "Clinical evaluation")
