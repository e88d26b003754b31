# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Diffusion Acquisition Value Type
extensible: true
group_version: "20150918"
uid: 1.2.840.10008.6.1.1059
codes:
  - (113221, DCM, "HARDI")
  - (113222, DCM, "DKI")
  - (113223, DCM, "DTI")
  - (113224, DCM, "DSI")
  - (113225, DCM, "LSDI")
  - (113226, DCM, "Single Shot EPI")
  - (113227, DCM, "Multiple Shot EPI")
  - (113228, DCM, "Parallel Imaging")
