# Where PS3.3 invokes a template of PS3.16.
version: 1
uses:
  # The roots of reports
  - template: 2010
    section: PS3.3 A.35.4.3.1.3
    iods: key_object_selection_document

  - template: 4000
    section: PS3.3 A.35.5.3.1.1
    iods: mammography_cad_sr

  - template: 4100
    section: PS3.3 A.35.6.3.1.1
    iods: chest_cad_sr

  - template: 3001
    section: PS3.3 A.35.7.3.1.1
    iods: procedure_log
    binds: false

  - template: [10001, 10011]
    section: PS3.3 A.35.8.3.1.1
    iods: x_ray_radiation_dose_sr
    binds: false

  - template: 2020
    section: PS3.3 A.35.9.3.1.3
    iods: spectacle_prescription_report

  - template: 4120
    section: PS3.3 A.35.10.3.1.1
    iods: colon_cad_sr

  - template: 2100
    section: PS3.3 A.35.11.3.1.3
    iods: macular_grid_thickness_and_volume_report

  - template: 7000
    section: PS3.3 A.35.12.3.1.1
    iods: implantation_plan_sr_document

  - template: 10021
    section: PS3.3 A.35.14.3.1.1
    iods: radiopharmaceutical_radiation_dose_sr
    binds: false

  - template: 8101
    section: PS3.3 A.35.16.3.1.3
    iods: acquisition_context_sr
    binds: false

  - template: 5300
    section: PS3.3 A.35.17.3.1.1
    iods: simplified_adult_echo_sr

  - template: 10030
    section: PS3.3 A.35.18.3.1.1
    iods: patient_radiation_dose_sr

  - template: 11001
    section: PS3.3 A.35.19.3.1.1
    iods: planned_imaging_agent_administration_sr

  - template: 11020
    section: PS3.3 A.35.20.3.1.1
    iods: performed_imaging_agent_administration_sr

  - template: 2010
    section: PS3.3 A.35.21.3.1.3
    iods: rendition_selection_document

  - template: 10040
    section: PS3.3 A.35.22.3.1.1
    iods: enhanced_x_ray_radiation_dose_sr

  - template: 3750
    section: PS3.3 A.35.23.3.1.1
    iods: waveform_annotation_sr

  # Acquisition context
  - template: 3470
    section: PS3.3 A.5.4.1
    tables: acquisition_context
    iods: nuclear_medicine_image
    within: AcquisitionContextSequence

  - template: 3470
    section: PS3.3 A.21.3.1
    tables: acquisition_context
    iods: positron_emission_tomography_image
    within: AcquisitionContextSequence

  - template: 3460
    section: PS3.3 A.26.5
    tables: acquisition_context
    iods: digital_x_ray_image
    within: AcquisitionContextSequence
    binds: false

  - template: 8300
    section: PS3.3 A.32.11.4.3
    tables: acquisition_context
    iods: dermoscopic_photography_image
    within: AcquisitionContextSequence

  - template: [3401, 3403]
    section: PS3.3 A.34.3.4.2
    tables: acquisition_context
    iods: twelve_lead_ecg
    within: AcquisitionContextSequence
    binds: false
    note: Which one applies, if any, depends on where and why the ECG was taken.

  - template: 3403
    section: PS3.3 A.34.6.4.2
    tables: acquisition_context
    iods: hemodynamic_waveform
    within: AcquisitionContextSequence

  - template: 3450
    section: PS3.3 A.34.7.4.2
    tables: acquisition_context
    iods: basic_cardiac_electrophysiology_waveform
    within: AcquisitionContextSequence

  - template: 3480
    section: PS3.3 A.34.12.4.8
    tables: acquisition_context
    iods: routine_scalp_electroencephalogram
    within: AcquisitionContextSequence
    binds: false
    note: It applies only with photic stimulation.

  - template: 3471
    section: PS3.3 A.56.5
    tables: acquisition_context
    iods: enhanced_pet_image
    within: AcquisitionContextSequence

  - template: 8300
    section: PS3.3 A.90.1.4.2
    tables: acquisition_context
    iods: confocal_microscopy_image
    within: AcquisitionContextSequence

  - template: 8300
    section: PS3.3 A.90.2.4.2
    tables: acquisition_context
    iods: confocal_microscopy_tiled_pyramidal_image
    within: AcquisitionContextSequence

  # Specimens
  - template: 8001
    section: PS3.3 Table C.7.6.22-2
    tables: specimen_macro
    within:
      - SpecimenDescriptionSequence
      - SpecimenPreparationSequence
      - SpecimenPreparationStepContentItemSequence
    binds: false

  - template: [8301, 8001]
    section: PS3.3 A.90.2.4.6
    tables: specimen_macro
    iods: confocal_microscopy_tiled_pyramidal_image
    within:
      - SpecimenDescriptionSequence
      - SpecimenPreparationSequence
      - SpecimenPreparationStepContentItemSequence
    binds: false
    note: TID 8301 describes staining alone, and a step may be of another kind.

  - template: 8004
    section: PS3.3 Table C.7.6.22-2
    tables: specimen_macro
    within: [SpecimenDescriptionSequence, SpecimenLocalizationContentItemSequence]

  # Quantities
  - template: 15400
    section: PS3.3 Table C.7.6.16-12b
    tables: real_world_value_mapping_item
    within: QuantityDefinitionSequence
    binds: false

  # Radiotherapy
  - template: 15302
    section: PS3.3 Table 10.40-1
    tables: patient_support_position
    within: [PatientSupportPositionDeviceParameterSequence, PatientSupportPositionParameterSequence]

  - template: 15302
    section: PS3.3 Table C.36.2.2.17-1
    tables: rt_tolerance_set
    within: [PatientSupportPositionDeviceToleranceSequence, PatientSupportPositionToleranceSequence]
    binds: false

  - template: [15305, 15306]
    section: PS3.3 C.36.2.3.4.1.1
    tables: rt_patient_treatment_preparation
    within:
      - PatientTreatmentPreparationProcedureSequence
      - PatientTreatmentPreparationProcedureParameterSequence
    binds: false
    note: The procedure chooses one, or none. TID 8182 needs a CONTAINER, which no item here can be.

  - template: 15308
    section: PS3.3 Table C.36.2.4.2-1
    tables: matrix_based_rt_imaging_geometry
    within: [ImagingSourcePositionSequence, DevicePositionParameterSequence]

  - template: 15309
    section: PS3.3 Table C.36.2.4.2-1
    tables: matrix_based_rt_imaging_geometry
    within: [ImageReceptorPositionSequence, DevicePositionParameterSequence]

  - template: 15308
    section: PS3.3 Table C.36.2.4.3-1
    tables: parameterized_rt_imaging_geometry
    within: [ImagingSourcePositionSequence, DevicePositionParameterSequence]

  - template: 15309
    section: PS3.3 Table C.36.2.4.3-1
    tables: parameterized_rt_imaging_geometry
    within: [ImageReceptorPositionSequence, DevicePositionParameterSequence]

  - template: 15310
    section: PS3.3 Table C.36.2.4.12-1
    tables: rt_equipment_mapping_and_plan_reference
    within:
      - ImagingEquipmentToTreatmentDeliveryDeviceRelationshipSequence
      - DevicePositionParameterSequence

  - template: 15302
    section: PS3.3 Table C.36.2.4.12-1
    tables: rt_equipment_mapping_and_plan_reference
    within: [PatientToEquipmentRelationshipSequence, PatientSupportPositionParameterSequence]

  - template: 15300
    section: PS3.3 Table C.36.6-1
    tables: rt_enhanced_prescription
    within: [RTPrescriptionSequence, PrescriptionNotesSequence]

  - template: 15301
    section: PS3.3 Table C.36.8-1
    tables: rt_segment_annotation
    within: [RTSegmentAnnotationSequence, SegmentCharacteristicsSequence]

  - template: 15307
    section: PS3.3 Table C.36.29-1
    tables: rt_patient_position_acquisition_instruction
    within: [AcquisitionTaskSequence, AcquisitionSubtaskSequence, AcquisitionInitiationSequence]
