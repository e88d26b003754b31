# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Robotic-Arm Path
table: C.36.19-1
section: C.36.19
attributes:
  - keyword: RoboticPathNodeSetCodeSequence
    type: 1C
    required_if: RTRecordFlag == "NO"
    otherwise: allowed
    sentence: 0846c72e58df
    items: 1
    paragraph: para_a68fe275-899b-46af-b97b-b8af7a76cb3c
    attributes:
      - include: code_sequence
        paragraph: para_9d9d583c-f76a-44bb-808a-4682d3d0037e
  - keyword: NumberOfRTControlPoints
    type: 1
    checks:
      - require: this >= 2
        sentence: 84ab76ace10c
    paragraph: para_e0e0f790-d370-44d2-9479-5d8a3c08c43c
  - keyword: RoboticPathControlPointSequence
    type: 1
    checks:
      - require: count(this) == NumberOfRTControlPoints
        sentence: 7d5614b11ad5
    paragraph: para_b8ff27c2-f1ff-43e5-b9c2-2338501e528f
    attributes:
      - include: external_beam_control_point_general
        paragraph: para_6279aaae-02de-481d-88ee-e2c3069639c4
      - keyword: ReferencedRadiationGenerationModeIndex
        type: 1C
        required_if: present(NumberOfRadiationGenerationModes) and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        sentence: a1319c01beb6
        origin: reading
        paragraph: para_07f0819a-59aa-4ee0-abb5-cde01275ff44
      - keyword: RoboticNodeIdentifier
        type: 1C
        required_if: RTControlPointIndex == 1 or fact(control_point_value_changes)
        sentence: f1a478390639
        origin: reading
        paragraph: para_efe51ded-5e62-44a0-8398-938df5fdcf64
      - keyword: RTTreatmentSourceCoordinates
        type: 1C
        required_if: top.RTRecordFlag == "NO" and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        otherwise: top.RTRecordFlag == "YES" and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        sentence: bdd7bf5e8a40
        origin: reading
        paragraph: para_5b077662-df5a-425e-bf0a-8981563a82b1
      - keyword: RadiationSourceCoordinateSystemYawAngle
        type: 1C
        required_if: top.RTRecordFlag == "NO" and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        otherwise: top.RTRecordFlag == "YES" and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        sentence: bdd7bf5e8a40
        origin: reading
        paragraph: para_8cc66ac4-4ef5-49fd-b552-caf4fb4d86cb
      - keyword: RadiationSourceCoordinateSystemRollAngle
        type: 1C
        required_if: top.RTRecordFlag == "NO" and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        otherwise: top.RTRecordFlag == "YES" and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        sentence: bdd7bf5e8a40
        origin: reading
        paragraph: para_907ce346-bb88-4042-93ab-5e93e8ba0784
      - keyword: RadiationSourceCoordinateSystemPitchAngle
        type: 1C
        required_if: top.RTRecordFlag == "NO" and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        otherwise: top.RTRecordFlag == "YES" and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        sentence: bdd7bf5e8a40
        origin: reading
        paragraph: para_60fe174f-a18c-4b39-8366-3ddfabf3d945
      - include: rt_beam_limiting_device_opening
        paragraph: para_07458c7e-a1a2-445a-a971-56be04893396
