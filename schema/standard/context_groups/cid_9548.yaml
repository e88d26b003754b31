# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Accessory Device Type
extensible: true
group_version: "20190715"
uid: 1.2.840.10008.6.1.1295
codes:
  - (130349, DCM, "Graticule")
  - (130350, DCM, "Reticle")
  - (130351, DCM, "Image Detector")
  - (130352, DCM, "Film Holder")
  - (130353, DCM, "Winston-Lutz Pointer")
  - (130354, DCM, "Bowtie Filter")
