# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Generic Implant Template
table: A.61-1
section: A.61.3
modules:
  - module: generic_implant_template_description
    entity: Implant Template
    usage: M
  - module: generic_implant_template_2d_drawings
    entity: Implant Template
    usage: U
  - module: generic_implant_template_3d_models
    entity: Implant Template
    usage: U
  - module: generic_implant_template_mating_features
    entity: Implant Template
    usage: U
  - module: generic_implant_template_planning_landmarks
    entity: Implant Template
    usage: U
  - module: sop_common
    entity: Implant Template
    usage: M
  - module: surface_mesh
    entity: Surface Mesh
    usage: C
    required_if: module_present(generic_implant_template_3d_models)
    sentence: 2f14df60ced7
