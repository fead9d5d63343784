# Orca runs this file as it starts. It then has no voice, and prints what it would say.
import logging
import sys

import orca.settings

orca.settings.speechFactoryModules = []
orca.settings.speechServerFactory = None
orca.settings.enableBraille = False
orca.settings.enableSound = False
orca.settings.enableKeyEcho = False
orca.settings.sayAllOnLoad = False

logging.getLogger("speech").addHandler(logging.StreamHandler(sys.stdout))
