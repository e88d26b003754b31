# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Reference Geometry - Plane
extensible: true
group_version: "20160905"
uid: 1.2.840.10008.6.1.1128
codes:
  - (128128, DCM, "Plane through Anterior Extent")
  - (128123, DCM, "Plane through Distal Extent")
  - (128121, DCM, "Plane through Inferior Extent")
  - (128125, DCM, "Plane through Lateral Extent")
  - (128126, DCM, "Plane through Leftmost Extent")
  - (128124, DCM, "Plane through Medial Extent")
  - (128130, DCM, "Plane through Center")
  - (128129, DCM, "Plane through Posterior Extent")
  - (128122, DCM, "Plane through Proximal Extent")
  - (128127, DCM, "Plane through Rightmost Extent")
  - (128120, DCM, "Plane through Superior Extent")
