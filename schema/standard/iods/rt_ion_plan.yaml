# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Ion Plan
table: A.49-1
section: A.49.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_0287ae71-372a-4bdb-8e5e-9c4c9c33d876
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_b981c617-4524-44f0-8ea9-71c0fc4c5a67
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_7eb4ae20-1375-48f7-9d6b-380e727000af
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_ce4746ed-5a58-4075-a7dc-01ca33ea5f07
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_79c1789d-d64f-4826-b61c-9bf97007cedd
  - module: rt_series
    entity: Series
    usage: M
    paragraph: para_6b1abbc0-bf87-42a7-9045-b51af8ee033a
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_f5c37a14-9f96-4488-a1c6-dc78c493d915
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_5d6bec8a-db31-44dc-96b0-31c1131d1867
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_25df9d15-8732-4fa3-96c3-c65306a31e08
  - module: rt_general_plan
    entity: Plan
    usage: M
    paragraph: para_87c92cae-83ba-4189-9b5a-1f3399eccd7b
  - module: rt_prescription
    entity: Plan
    usage: U
    paragraph: para_b187ff9a-2a95-45e3-8aa6-67c33f068b4b
  - module: rt_ion_tolerance_tables
    entity: Plan
    usage: U
    paragraph: para_548d17e6-3082-4420-95e4-cc0da6a708d3
  - module: rt_patient_setup
    entity: Plan
    usage: U
    paragraph: para_2685a2a9-d19a-4b28-96aa-f785e81f027d
  - module: rt_fraction_scheme
    entity: Plan
    usage: U
    paragraph: para_00f1aa5f-0322-403b-97dc-768dc89dec66
  - module: rt_ion_beams
    entity: Plan
    usage: C
    required_if: any(x.NumberOfBeams > 0 for x in FractionGroupSequence)
    otherwise: unknown
    sentence: 5bcd624f7a45
    origin: reading
    paragraph: para_8b851aac-fb6f-438e-9d47-63225c19645e
  - module: approval
    entity: Plan
    usage: U
    paragraph: para_bc4f0a24-2406-42d3-9477-2e1d30b97b70
  - module: general_reference
    entity: Plan
    usage: U
    paragraph: para_a0dc40bd-023b-4f23-a718-602fd6e41d91
  - module: sop_common
    entity: Plan
    usage: M
    paragraph: para_4edbbd4b-626b-4c1a-b7c9-0a76be1de554
  - module: common_instance_reference
    entity: Plan
    usage: U
    paragraph: para_7a3afb92-d7b0-48e6-8143-6481f6df536c
