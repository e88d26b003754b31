# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Axial Measurements
table: A.60.6-1
section: A.60.6.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_56f2d6a4-5ae4-4c6f-8ce9-b6d87800c7ac
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_c1fa6a61-22f4-4f27-8e82-8ea66d3d7455
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_f6541ea8-9f10-4d5e-b2b6-022383fef1c4
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_3d9ab62a-9a83-472d-8f8d-bad77c8afa08
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_07877215-a0a7-4c09-987b-f5191ed4d01a
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_b193c8e0-76e7-483b-b91f-c6c61521fe4e
  - module: ophthalmic_axial_measurements_series
    entity: Series
    usage: M
    paragraph: para_86d24a4e-2fa2-4035-a4f5-330bda2447ca
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_de8762fb-8563-4972-8cd0-a479ca81950c
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_c297d495-a09b-4aec-9649-26ed4c9cf938
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_0cd64185-9f86-4cb8-8e47-2e6997bf82ff
  - module: ophthalmic_axial_measurements
    entity: Measurements
    usage: M
    paragraph: para_53f79a5a-1753-4f82-bfe4-3c56bd41af8a
  - module: general_ophthalmic_refractive_measurements
    entity: Measurements
    usage: M
    paragraph: para_8c34c2b7-b617-451f-9f0e-ec997c87845c
  - module: sop_common
    entity: Measurements
    usage: M
    paragraph: para_7c8394ac-948f-4472-a470-458bfdc7d756
