# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: En Face Image Type
extensible: true
group_version: "20170405"
uid: 1.2.840.10008.6.1.1151
codes:
  - (128257, DCM, "Retina depth encoded vasculature flow")
  - (128258, DCM, "Retina depth encoded structural reflectance map")
  - (128259, DCM, "Retina vasculature flow")
  - (128260, DCM, "Retina structural reflectance map")
  - (128261, DCM, "Vitreous vasculature flow")
  - (128262, DCM, "Vitreous structural reflectance map")
  - (128263, DCM, "Radial peripapillary vasculature flow")
  - (128264, DCM, "Radial peripapillary structural reflectance map")
  - (128265, DCM, "Superficial retina vasculature flow")
  - (128266, DCM, "Superficial retina structural reflectance map")
  - (128267, DCM, "Middle inner retina vasculature flow")
  - (128268, DCM, "Middle inner structural reflectance map")
  - (128269, DCM, "Deep retina vasculature flow")
  - (128270, DCM, "Deep retina structural reflectance map")
  - (128271, DCM, "Outer retina vasculature flow")
  - (128272, DCM, "Outer retina structural reflectance map")
  - (128273, DCM, "Choriocapillaris vasculature flow")
  - (128274, DCM, "Choriocapillaris structural reflectance map")
  - (128275, DCM, "Choroid vasculature flow")
  - (128276, DCM, "Choroid structural reflectance map")
  - (128277, DCM, "Whole eye vasculature flow")
  - (128278, DCM, "Whole eye structural reflectance map")
