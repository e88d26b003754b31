iodc: []
dciodvfy: []
dicom-validator: []
