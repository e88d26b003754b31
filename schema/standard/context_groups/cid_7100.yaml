# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RCS Registration Method Type
extensible: true
group_version: "20200920"
uid: 1.2.840.10008.6.1.494
codes:
  - (125021, DCM, "Frame of Reference Identity")
  - (125023, DCM, "Acquisition Equipment Alignment")
  - (125025, DCM, "Visual Alignment")
  - (125022, DCM, "Fiducial Alignment")
  - (125024, DCM, "Image Content-based Alignment")
  - (125026, DCM, "Image Content and Fiducial Based Alignment")
