# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Preclinical Small Animal Imaging Procedure
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1111
codes:
  - (46305-9, LN, "Whole body CT")
  - (24725-4, LN, "Head CT")
  - (46358-8, LN, "MRI whole body")
  - (24590-2, LN, "Brain MRI")
  - (44139-4, LN, "PET whole body")
  - (44138-6, LN, "Brain PET")
  - (42175-0, LN, "Radionuclide scan of whole body")
  - (24730-4, LN, "Radionuclide brain scan")
  - (127901, DCM, "SPECT of whole body")
  - (39632-5, LN, "Brain SPECT")
  - (127902, DCM, "SPECT CT of whole body")
  - (24135002, SCT, "Ultrasonography of total body")
