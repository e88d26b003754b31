# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Cone-Beam Imaging
table: C.8.15.3.14-1
section: C.8.15.3.14
attributes:
  - keyword: RTConeBeamImagingGeometrySequence
    type: 1
    items: 1
    attributes:
      - include: three_d_rt_cone_beam_imaging_geometry_optional
