# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Photography Illumination
extensible: true
group_version: "20100607"
uid: 1.2.840.10008.6.1.319
codes:
  - (410461001, SCT, "Dual diffuse direct illumination")
  - (410462008, SCT, "Fine slit beam direct illumination")
  - (410463003, SCT, "Broad tangential direct illumination")
  - (410464009, SCT, "Indirect sclerotic scatter illumination")
  - (410465005, SCT, "Indirect retroillumination from the iris")
  - (410466006, SCT, "Indirect retroillumination from the retina")
  - (410467002, SCT, "Indirect iris transillumination")
  - (111625, DCM, "Diffuse direct illumination")
  - (111627, DCM, "Scotopic light")
  - (111628, DCM, "Mesopic light")
  - (111629, DCM, "Photopic light")
  - (111630, DCM, "Dynamic light")
