# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Generic Implant Template
table: A.61-1
section: A.61.3
modules:
  - module: generic_implant_template_description
    entity: Implant Template
    usage: M
    paragraph: para_6e4e5458-b321-4886-ab70-5a84ec756d37
  - module: generic_implant_template_2d_drawings
    entity: Implant Template
    usage: U
    paragraph: para_469d7c60-39ad-41ed-9ed5-7597d96b8584
  - module: generic_implant_template_3d_models
    entity: Implant Template
    usage: U
    paragraph: para_479a6cba-cd44-49ed-a48b-cd38785bd219
  - module: generic_implant_template_mating_features
    entity: Implant Template
    usage: U
    paragraph: para_e68ca47a-0076-4695-92b0-b3e836f773e9
  - module: generic_implant_template_planning_landmarks
    entity: Implant Template
    usage: U
    paragraph: para_baa65038-a4ce-478a-a37a-dc79b1b2a929
  - module: sop_common
    entity: Implant Template
    usage: M
    paragraph: para_764f654d-a2cf-4fdb-8ae4-71b9fdfec6a6
  - module: surface_mesh
    entity: Surface Mesh
    usage: C
    required_if: module_present(generic_implant_template_3d_models)
    sentence: 2f14df60ced7
    paragraph: para_9d32d450-9462-434e-b2f3-ea2c3107318d
