# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Photography Acquisition Device
extensible: true
group_version: "20100607"
uid: 1.2.840.10008.6.1.318
codes:
  - (409898007, SCT, "Fundus Camera")
  - (397247004, SCT, "Slit Lamp Biomicroscope")
  - (409903006, SCT, "External Camera")
  - (409899004, SCT, "Specular Microscope")
  - (102321001, SCT, "Operating Microscope")
  - (392001008, SCT, "Scanning Laser Ophthalmoscope")
  - (409901008, SCT, "Indirect Ophthalmoscope")
  - (409900009, SCT, "Direct Ophthalmoscope")
  - (409902001, SCT, "Ophthalmic Endoscope")
  - (397522002, SCT, "Keratoscope")
  - (420827006, SCT, "Pupillograph")
