# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: C-Arm Photon-Electron Radiation Record
table: A.86.1.10.3-1
section: A.86.1.10.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_053aeb6f-a688-4811-8dee-5deb2f7cf25e
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_4a953b1d-1f1e-4c9e-be8e-e71ad8da3da8
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_e2b7aae2-4b68-4edc-b729-7d64742fbc07
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_7de937fb-2996-4ad4-8ed2-89c2e010962d
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_d5ea3523-e491-4266-a7e3-4a5f1f251403
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_16186ed1-1808-474f-8200-1e687bb2972c
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_a5fc221e-6a7a-42ad-b5f0-45789bee21b9
  - module: enhanced_rt_series
    entity: Series
    usage: M
    paragraph: para_1207beb3-28a8-489a-b690-0c6fb52a69e9
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_73d4ce53-37bb-4a0a-853e-eb06fbb3e2ab
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_0acf4705-fa60-451f-b9fa-b91956253287
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_22f28d45-df8c-43b0-ab9d-fcfb70eb4ebd
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
    paragraph: para_5f5de3d5-b915-4c05-a4d3-54e472f06fbb
  - module: general_reference
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_33624b25-1eac-41c6-8ced-2a3d60c4afc1
  - module: rt_delivery_device_common
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_a9988c14-8b2c-4e17-b5ac-bfd1f6bd81b2
  - module: rt_radiation_record_common
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_fa5b779a-4032-4888-9f74-a97fad1c67fa
  - module: c_arm_photon_electron_delivery_device
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_482d48c0-41a7-4637-9d1c-d4b1e451bf81
  - module: c_arm_photon_electron_beam
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_0f8dc34a-8bba-4d0d-aa39-ffca9df3b819
  - module: sop_common
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_74dddb25-5df2-4dc8-92e1-8c37895ed1c3
  - module: common_instance_reference
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_6b949966-f544-4b88-b133-3ecd164aa2c5
  - module: radiotherapy_common_instance
    entity: RT Delivered Radiation
    usage: M
    paragraph: para_3fd2f3e3-ef2f-420f-a1ec-5140b6384e7e
