# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Assessment from CAD-RADS™
extensible: false
group_version: "20211114"
uid: 1.2.840.10008.6.1.1429
codes:
  - (130723, DCM, "0 - Documented absence of CAD")
  - (130724, DCM, "1 - Minimal non-obstructive CAD")
  - (130725, DCM, "2 - Mild non-obstructive CAD")
  - (130726, DCM, "3 - Moderate stenosis")
  - (130727, DCM, "4 - Severe stenosis")
  - (130730, DCM, "5 - Total coronary occlusion")
  - (130731, DCM, "N - Non-diagnostic study")
