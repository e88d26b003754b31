# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intravascular Volumetric Region
extensible: true
group_version: "20170413"
uid: 1.2.840.10008.6.1.122
codes:
  - (122383, DCM, "Stented Region")
  - (122384, DCM, "Entire Pullback")
  - (122385, DCM, "Proximal Stent Margin")
  - (122386, DCM, "Distal Stent Margin")
  - (49755003, SCT, "Morphologically Abnormal Structure")
  - (52988006, SCT, "Lesion")
  - (371895000, SCT, "Culprit Lesion")
