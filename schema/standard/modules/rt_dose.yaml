# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Dose
table: C.8-39
section: C.8.8.3
attributes:
  - keyword: SamplesPerPixel
    type: 1C
    required_if: present(PixelData)
    sentence: 36408007ef84
    enumerated:
      - 1
    paragraph: para_98e32159-6ecd-4a09-b690-dda78e64ce9c
  - keyword: PhotometricInterpretation
    type: 1C
    required_if: present(PixelData)
    sentence: 36408007ef84
    enumerated:
      - MONOCHROME2
    paragraph: para_d33e3003-ff17-4245-b088-f7d5a463143a
  - keyword: BitsAllocated
    type: 1C
    required_if: present(PixelData)
    sentence: 36408007ef84
    enumerated:
      - 16
      - 32
    paragraph: para_67fa8a3f-a5e6-4cc7-9ddd-d7b462a92cdd
  - keyword: BitsStored
    type: 1C
    required_if: present(PixelData)
    sentence: 36408007ef84
    paragraph: para_876aa9ae-939a-4271-9478-a6c29d8eac58
  - keyword: HighBit
    type: 1C
    required_if: present(PixelData)
    sentence: 36408007ef84
    paragraph: para_8aea3d5b-2176-46d4-acbb-d5a080c97d8b
  - keyword: PixelRepresentation
    type: 1C
    required_if: present(PixelData)
    sentence: 36408007ef84
    value_sets:
      - enumerated:
          - 1
        when: DoseType == "ERROR"
        sentence: 3cc7f9de9932
      - enumerated:
          - 0
        when: DoseType != "ERROR"
        sentence: 2356be69dc60
    paragraph: para_ef9d2c2d-4fa1-4545-b8c0-1e1df1b9abf2
  - keyword: ContentDate
    type: 3
    paragraph: para_e12e0721-bd6d-4a66-a45b-816ee2a8e9b4
  - keyword: ContentTime
    type: 3
    paragraph: para_d828967f-c5b7-4903-b272-f39d1d425fae
  - keyword: DoseUnits
    type: 1
    enumerated:
      - GY
      - RELATIVE
    paragraph: para_a42e7bb0-1326-4a1a-b47c-5a2a169f7cb2
  - keyword: DoseType
    type: 1
    defined:
      - PHYSICAL
      - EFFECTIVE
      - ERROR
    paragraph: para_fcc4361d-4931-4dff-9ed1-0c02a3750a13
  - keyword: SpatialTransformOfDose
    type: 3
    defined:
      - NONE
      - RIGID
      - NON_RIGID
    paragraph: para_b17a5454-9df0-451a-b936-c9fa3b0c55fe
  - keyword: ReferencedSpatialRegistrationSequence
    type: 2C
    required_if: SpatialTransformOfDose in ("RIGID", "NON_RIGID")
    sentence: 4dfd33a18097
    items: 0-n
    paragraph: para_096d4d8b-68b0-4d8a-b208-ee9d07f3a17c
    attributes:
      - include: sop_instance_reference
        paragraph: para_b9a31def-ee27-406e-b822-b34b149afd2c
  - keyword: InstanceNumber
    type: 3
    paragraph: para_cd90385d-f570-493f-92e5-268ce0052f64
  - keyword: EntityLongLabel
    type: 3
    paragraph: para_e0a58f4a-bb85-4041-bc2e-e69a95caab7f
  - keyword: DoseComment
    type: 3
    paragraph: para_eb6ff338-2d0e-489f-9ed8-e46d9df36c8b
  - keyword: NormalizationPoint
    type: 3
    paragraph: para_130382ee-666b-4098-a87d-48607e662838
  - keyword: DoseSummationType
    type: 1
    defined:
      - PLAN
      - MULTI_PLAN
      - PLAN_OVERVIEW
      - FRACTION
      - BEAM
      - BRACHY
      - FRACTION_SESSION
      - BEAM_SESSION
      - BRACHY_SESSION
      - CONTROL_POINT
      - RECORD
    paragraph: para_7aa2630b-6122-490b-809a-acf94d084301
  - keyword: ReferencedRTPlanSequence
    type: 1C
    required_if: DoseSummationType in ("PLAN", "MULTI_PLAN", "FRACTION", "BEAM", "BRACHY", "FRACTION_SESSION", "BEAM_SESSION", "BRACHY_SESSION", "CONTROL_POINT")
    otherwise: DoseSummationType == "PLAN_OVERVIEW"
    sentence: 261759fea2ac
    checks:
      - require: (DoseSummationType == "MULTI_PLAN" or count(this) == 1) and (not (DoseSummationType == "MULTI_PLAN") or count(this) >= 2)
        sentence: 837b698a65b8
    paragraph: para_14c5cd07-286b-491d-b1b3-1c865d53b7dc
    attributes:
      - include: sop_instance_reference
        paragraph: para_737b40a4-ffd3-44d1-b015-ab622395e863
      - keyword: ReferencedPlanOverviewIndex
        type: 1C
        required_if: present(PlanOverviewSequence)
        sentence: 6c5540cf4cf0
        paragraph: para_fe56528f-d836-47eb-8df0-78ce86fe6cfe
      - keyword: ReferencedFractionGroupSequence
        type: 1C
        required_if: DoseSummationType in ("FRACTION", "BEAM", "BRACHY", "FRACTION_SESSION", "BEAM_SESSION", "BRACHY_SESSION", "CONTROL_POINT")
        sentence: a75e00a70617
        items: 1
        paragraph: para_a4c67fe8-12d0-44cd-9a64-213a13100f25
        attributes:
          - keyword: ReferencedFractionGroupNumber
            type: 1
            paragraph: para_f84b4161-7d7e-4b82-a574-8183a707e991
          - keyword: ReferencedBeamSequence
            type: 1C
            required_if: DoseSummationType in ("BEAM", "BEAM_SESSION", "CONTROL_POINT")
            sentence: a7b2e68a502b
            items: 1-n
            paragraph: para_f714c806-ed7c-4634-a6db-7809ce6a4915
            attributes:
              - keyword: ReferencedBeamNumber
                type: 1
                paragraph: para_75a8a784-fc87-42d9-bfcc-5bb73facdd93
              - keyword: ReferencedControlPointSequence
                type: 1C
                required_if: DoseSummationType == "CONTROL_POINT"
                sentence: a8673a89a119
                items: 1
                paragraph: para_e3f59140-a97d-458d-8d91-c9d1b4283d53
                attributes:
                  - keyword: ReferencedStartControlPointIndex
                    type: 1
                    paragraph: para_d3681a5e-61d3-4cbd-bc82-798692ff223c
                  - keyword: ReferencedStopControlPointIndex
                    type: 1
                    paragraph: para_68f02929-b339-4879-8c7a-4afde9b65b9a
          - keyword: ReferencedBrachyApplicationSetupSequence
            type: 1C
            required_if: DoseSummationType in ("BRACHY", "BRACHY_SESSION")
            sentence: fb4e0ff077ec
            items: 1-n
            paragraph: para_5a5aa11d-106e-44ff-b7f6-934b191d6092
            attributes:
              - keyword: ReferencedBrachyApplicationSetupNumber
                type: 1
                paragraph: para_b23b8ef8-cb45-4d13-a56a-bc28eb18e7f2
  - keyword: ReferencedTreatmentRecordSequence
    type: 1C
    required_if: DoseSummationType == "RECORD"
    sentence: 91dbf954ef8f
    items: 1-n
    paragraph: para_d6c505be-8cf6-41b9-bf5d-a09cd3b65f3f
    attributes:
      - include: sop_instance_reference
        paragraph: para_951f9f5f-f3c9-4626-96f4-ba5623c0d6d7
      - keyword: ReferencedBeamSequence
        type: 1C
        required_if: fact(dose_for_some_beams)
        sentence: 0550f84db585
        origin: reading
        items: 1-n
        paragraph: para_3b9f47a6-bade-47a3-a2fd-829b1032bbe7
        attributes:
          - keyword: ReferencedBeamNumber
            type: 1
            paragraph: para_3d956314-4783-4330-90a7-eb142e77991c
  - keyword: GridFrameOffsetVector
    type: 1C
    required_if: top.NumberOfFrames > 1 and FrameIncrementPointer == tag(GridFrameOffsetVector)
    otherwise: FrameIncrementPointer == tag(GridFrameOffsetVector)
    sentence: 8fa7aba2c764
    origin: reading
    paragraph: para_b220a467-57d2-4869-84bd-fa4a554f172d
  - keyword: DoseGridScaling
    type: 1C
    required_if: present(PixelData)
    sentence: 36408007ef84
    paragraph: para_e3ff49cf-618e-43b8-a3d5-188dbd97ca94
  - keyword: TissueHeterogeneityCorrection
    type: 3
    enumerated:
      - IMAGE
      - ROI_OVERRIDE
      - WATER
    paragraph: para_087ee94a-264e-4e08-be7f-86a30bcb8f7d
  - keyword: DerivationCodeSequence
    type: 3
    items: 1-n
    paragraph: para_32d3716d-ee9f-46dc-851a-505668f0bdc1
    attributes:
      - include: code_sequence
        paragraph: para_03a86708-b8d5-4186-914d-d5ead11ac462
  - keyword: ReferencedInstanceSequence
    type: 3
    items: 1-n
    paragraph: para_f459b65e-5f99-48a7-a4f9-e05158a4cf21
    attributes:
      - include: sop_instance_reference
        paragraph: para_b2c375ff-40fd-4bf6-8e88-c91dccd2afbb
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        paragraph: para_8f9182fa-7110-4334-b53e-5ca690fdca5a
        attributes:
          - include: code_sequence
            paragraph: para_a73ccd9b-eaab-4969-8ae7-bc90c2bd4756
  - keyword: PlanOverviewSequence
    type: 1C
    required_if: DoseSummationType == "PLAN_OVERVIEW"
    otherwise: DoseSummationType in ("PLAN", "MULTI_PLAN", "RECORD")
    sentence: fc6a80d367db
    checks:
      - require: not (DoseSummationType in ("PLAN", "RECORD")) or count(this) == 1
        sentence: 55b0a6162679
      - require: not (DoseSummationType == "MULTI_PLAN") or count(this) >= 2
        sentence: 8b656df074fe
    paragraph: para_345e3ede-da1d-4985-9afb-7c83c6e06cb0
    attributes:
      - keyword: PlanOverviewIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_963bf3d0-d223-4178-ac12-3dc7aa1a7931
      - keyword: RTPlanLabel
        type: 2
        paragraph: para_8ab562a7-9781-4cb5-b8bd-c6cd1da41ca1
      - keyword: NumberOfFractionsIncluded
        type: 1C
        required_if: DoseSummationType in ("PLAN_OVERVIEW", "PLAN", "MULTI_PLAN")
        sentence: d22ec35744d4
        paragraph: para_007cf7eb-2d96-4826-88e0-d1bd119780ae
      - keyword: CurrentFractionNumber
        type: 1C
        required_if: DoseSummationType == "RECORD"
        sentence: 91dbf954ef8f
        paragraph: para_7a8f5080-e0c7-4edb-a52e-a74cf5ccfffa
      - keyword: TreatmentSite
        type: 2
        paragraph: para_268eace6-e3e4-4bf4-a3ba-15677a089803
      - keyword: TreatmentSiteCodeSequence
        type: 2
        items: 0-n
        paragraph: para_7c50a53a-fadd-4c05-ae0d-ae9c43ca0831
        attributes:
          - include: code_sequence
            paragraph: para_54df4010-d9e8-45e8-ace9-53003e2f73e4
          - keyword: TreatmentSiteModifierCodeSequence
            type: 3
            items: 1
            paragraph: para_0ef2642f-e53f-4c5e-b7fe-e24bafe195e4
            attributes:
              - include: code_sequence
                paragraph: para_312157b5-a430-4720-b80e-7d941f2d0157
      - keyword: PrescriptionOverviewSequence
        type: 2
        items: 0-n
        paragraph: para_4cc5c69b-91a6-472b-90f3-0cc3b20e3d74
        attributes:
          - keyword: EntityLongLabel
            type: 1C
            required_if: count(PrescriptionOverviewSequence) > 1
            otherwise: allowed
            sentence: bd6d1923d20c
            paragraph: para_180c5922-cdcc-4002-b3f9-eebbb07d3375
          - keyword: TotalPrescriptionDose
            type: 1
            paragraph: para_76827f02-a849-4b97-9da6-28886ed1cf1d
          - keyword: ReferencedROINumber
            type: 3
            paragraph: para_a05a6c07-d070-41f6-b744-2abcea823379
      - keyword: ReferencedStructureSetSequence
        type: 1C
        required_if: absent(ReferencedImageSequence)
        sentence: e8a02c7ddaf2
        items: 1
        paragraph: para_cb3aaab1-d699-4319-b1ef-451079cb42ec
        attributes:
          - include: sop_instance_reference
            paragraph: para_0496311a-19a5-4cc1-993a-aa53bfed8fd5
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: absent(ReferencedStructureSetSequence)
        sentence: fdd5d7f1c696
        items: 1-n
        paragraph: para_80a3ff2b-fc77-4fd7-8dc4-ea1baa22855c
        attributes:
          - include: sop_instance_reference
            paragraph: para_aba87893-2421-42c2-bfe7-137226d293f8
