# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Referenced Image Purpose of Reference
extensible: true
group_version: "20220402"
uid: 1.2.840.10008.6.1.508
codes:
  - (121311, DCM, "Localizer")
  - (121312, DCM, "Biopsy localizer")
  - (121313, DCM, "Other partial views")
  - (121314, DCM, "Other image of biplane pair")
  - (121315, DCM, "Other image of stereoscopic pair")
  - (121316, DCM, "Images related to standalone object")
  - (121317, DCM, "Spectroscopy")
  - (121338, DCM, "Anatomic image")
  - (121339, DCM, "Functional image")
  - (121340, DCM, "Spectral filtered image")
  - (121341, DCM, "Device localizer")
  - (121346, DCM, "Acquisition frames corresponding to volume")
  - (121347, DCM, "Volume corresponding to spatially-related acquisition frames")
  - (121348, DCM, "Temporal Predecessor")
  - (121349, DCM, "Temporal Successor")
  - (129201, DCM, "Image used for Treatment Planning")
  - (129202, DCM, "Image used for Dose Calculation")
  - (129203, DCM, "Image Acquired during Treatment")
  - (129204, DCM, "Image used as Reference Image for Treatment")
  - (130750, DCM, "Quality control material image")
